import { AsyncBoundary, AsyncViewProvider } from 'async-state-views';
import { de } from 'async-state-views/locales/de';
import 'async-state-views/styles.css';

export default function Layout({ children }) {
  return (
    <html lang="de">
      <body>
        <AsyncViewProvider messages={de} theme={{ accent: 'teal' }}>
          <AsyncBoundary>{children}</AsyncBoundary>
        </AsyncViewProvider>
      </body>
    </html>
  );
}
