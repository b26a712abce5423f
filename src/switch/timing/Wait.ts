'use client';

import { createContext } from 'react';

/** A view's latest wait, in clock time. Views in its content read it, to carry it on. */
export interface Wait {
  times?: { start: number; show: number; release: number };
  endedAt?: number;
}

export const WaitContext = createContext<Wait | undefined>(undefined);
