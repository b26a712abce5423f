const light = {
  paper: '#fffdf9',
  ink: '#2b2118',
  softInk: '#6b5d50',
  line: '#e8dfd2',
  brand: '#1f6b52',
  warning: '#b26a00',
  danger: '#b3362b',
};

const dark: typeof light = {
  paper: '#1f1b17',
  ink: '#f3ece2',
  softInk: '#b5a898',
  line: '#3a332b',
  brand: '#7fd1b0',
  warning: '#e8b04d',
  danger: '#f08c80',
};

export const themes = { light, dark };

declare module 'styled-components' {
  interface DefaultTheme extends Record<keyof typeof light, string> {
    brand: string;
  }
}
