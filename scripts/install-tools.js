// Installs the `tools` workspace. A plain install leaves it out (see .npmrc), because npm installs
// all that a package has for development before it builds that package from git.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/async-state-views-tools')) {
  execSync(
    'npm install --workspaces=null --include=dev --no-save --no-audit --no-fund --ignore-scripts',
    {
      stdio: 'inherit',
    },
  );
}
