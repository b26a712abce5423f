// npm runs this after an install in this folder, before it packs, and for an install from git.
import { realpathSync } from 'node:fs';

const { npm_command: command, npm_config_local_prefix: project } = process.env;
const isOwnProject = !!project && realpathSync(project) === realpathSync('.');

if (isOwnProject && command === 'ci') await import('./install-tools.js');

// For a git URL, npm installs in a clone with this variable set, and then runs this script again.
if (!(isOwnProject && process.env._PACOTE_NO_PREPARE_)) await import('./build.js');
