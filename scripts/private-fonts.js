import { copyFileSync, existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const modules = fileURLToPath(new URL('../node_modules', import.meta.url));
// Chromium takes no WOFF for a system font, so these come from a package that has TrueType.
const faces = ['400Regular', '400Regular_Italic', '700Bold'];

/**
 * The path of a fontconfig file that knows Open Sans alone. With it, `sans-serif` and every other
 * system font are the same on each machine, and so are the pixels.
 */
export function privateFontConfig() {
  const folder = join(modules, '.cache/private-fonts');
  const config = join(folder, 'fonts.conf');
  if (existsSync(config)) return config;

  mkdirSync(folder, { recursive: true });
  for (const face of faces) {
    const file = `OpenSans_${face}.ttf`;
    copyFileSync(join(modules, '@expo-google-fonts/open-sans', face, file), join(folder, file));
  }
  // The rename keeps another process from reading half a file.
  const draft = `${config}.${process.pid}`;
  writeFileSync(
    draft,
    '<fontconfig><dir prefix="relative">.</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
  );
  renameSync(draft, config);
  return config;
}
