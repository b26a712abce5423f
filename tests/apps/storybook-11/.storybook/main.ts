export default {
  framework: '@storybook/react-vite',
  stories: ['../src/*.stories.{jsx,tsx}'],
  addons: ['@storybook/addon-docs', '@storybook/addon-vitest'],
  staticDirs: [
    { from: '../node_modules/msw/lib/mockServiceWorker.js', to: '/mockServiceWorker.js' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { experimentalTestSyntax: true },
};
