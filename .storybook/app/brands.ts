import type { Theme } from 'async-state-views';

interface Brand {
  name: string;
  light?: Theme;
  dark?: Theme;
}

function brand(name: string, shape: Theme, light: Theme, dark: Theme): Brand {
  return { name, light: { ...shape, ...light }, dark: { ...shape, ...dark } };
}

export const brands: Record<string, Brand> = {
  none: { name: 'Default theme' },
  lagoon: brand(
    'Lagoon',
    { radius: '2rem', space: '0.3125rem' },
    {
      accent: '#0b7a75',
      danger: '#c2410c',
      text: '#0b3d3b',
      buttonBackground: '#0b7a75',
      buttonText: '#fff',
    },
    {
      accent: '#4fd8cb',
      danger: '#fdad74',
      text: '#d9f7f3',
      buttonBackground: '#4fd8cb',
      buttonText: '#062a28',
    },
  ),
  ledger: brand(
    'Ledger',
    { radius: '0', titleFont: 'Fraunces, serif', fontSize: '0.9375rem' },
    { accent: '#8a5a00', danger: '#9b1c1c', border: '#1b1f27', surface: '#f1e9d8' },
    { accent: '#e9b949', danger: '#f49b9b', border: '#eceef2', surface: '#37322a' },
  ),
  orchid: brand(
    'Orchid',
    { radius: '0.25rem', space: '0.1875rem', fontSize: '0.8125rem' },
    {
      accent: '#7c3aed',
      danger: '#c0166d',
      text: '#3b1370',
      buttonBackground: '#ede4ff',
      buttonText: '#5b21b6',
    },
    {
      accent: '#c0a3ff',
      danger: '#ff8fc7',
      text: '#efe6ff',
      buttonBackground: '#3d2a6b',
      buttonText: '#e6d9ff',
    },
  ),
};
