import { cleanup, configure } from '@testing-library/react';
import 'async-state-views/styles.css';
import { afterEach } from 'vitest';
import { commands } from 'vitest/browser';
import './failOnConsole';

configure({ reactStrictMode: true, asyncUtilTimeout: 8000 });

afterEach(async () => {
  cleanup();
  await commands.emulateMedia({ reducedMotion: null, colorScheme: null, forcedColors: null });
});
