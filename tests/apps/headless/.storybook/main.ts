export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/*.stories.jsx'],
  addons: ['msw-storybook-addon'],
  staticDirs: [
    { from: '../node_modules/msw/lib/mockServiceWorker.js', to: '/mockServiceWorker.js' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};
