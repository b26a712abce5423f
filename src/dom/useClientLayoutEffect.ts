import { useEffect, useLayoutEffect } from 'react';

/** React 18 warns about `useLayoutEffect` on the server, where neither hook runs. */
export const useClientLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
