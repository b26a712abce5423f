// Storybook loads this by itself, for the line in `main`.

interface ViteConfig {
  optimizeDeps?: { exclude?: string[] };
}

/** Vite would bundle the app's import but not the addon's, and their two contexts would not meet. */
export function viteFinal(config: ViteConfig): ViteConfig {
  const exclude = [...(config.optimizeDeps?.exclude ?? []), 'async-state-views'];
  return { ...config, optimizeDeps: { ...config.optimizeDeps, exclude } };
}
