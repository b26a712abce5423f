import type { Messages } from 'async-state-views';
import { ar } from 'async-state-views/locales/ar';
import { de } from 'async-state-views/locales/de';
import { es } from 'async-state-views/locales/es';
import { fr } from 'async-state-views/locales/fr';
import { ja } from 'async-state-views/locales/ja';
import { ptBR } from 'async-state-views/locales/pt-BR';
import { zhCN } from 'async-state-views/locales/zh-CN';

export const languages: Record<string, { name: string; messages?: Messages; dir?: 'rtl' }> = {
  en: { name: 'English' },
  de: { name: 'Deutsch', messages: de },
  es: { name: 'Español', messages: es },
  fr: { name: 'Français', messages: fr },
  'pt-BR': { name: 'Português', messages: ptBR },
  ja: { name: '日本語', messages: ja },
  'zh-CN': { name: '简体中文', messages: zhCN },
  ar: { name: 'العربية (RTL)', messages: ar, dir: 'rtl' },
};
