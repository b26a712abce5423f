// A Storybook that has nothing of this package, for the audit to be tried on.
export default {
  framework: {
    name: '@storybook/react-vite',
    options: { builder: { viteConfigPath: 'tests/audit/storybook/vite.config.js' } },
  },
  stories: ['../stories/*.stories.jsx'],
  staticDirs: [
    { from: '../../../../node_modules/msw/lib/mockServiceWorker.js', to: '/mockServiceWorker.js' },
  ],
  core: { disableTelemetry: true },
  typescript: { reactDocgen: false },
};
