import react from '@vitejs/plugin-react';

// The app has each screen twice. `SCREENS=by-hand` builds it with those that use no package.
const screens = `/src/${process.env.SCREENS ?? 'converted'}`;

export default { plugins: [react()], resolve: { alias: { '#screens': screens } } };
