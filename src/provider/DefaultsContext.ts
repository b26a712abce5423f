'use client';

import { createContext } from 'react';
import type { AsyncStatus } from '../status/operationState.js';
import type { Messages } from './messages.js';
import type { SharedOptions } from './options.js';
import type { ColorScheme, Theme } from './tokens.js';

export interface Defaults extends SharedOptions {
  theme?: Theme;
  colorScheme?: ColorScheme;
  messages?: Partial<Messages>;
  isQueryEmpty?: (data: unknown) => boolean;
  forced?: { status: Exclude<AsyncStatus, 'success'>; error: unknown };
}

export const DefaultsContext = createContext<Defaults | undefined>(undefined);
