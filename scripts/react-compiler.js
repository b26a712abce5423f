// Compiles the calling code as an app with React Compiler would. A package's own code never is.
import { transformAsync } from '@babel/core';

/** `REACT_COMPILER=1` adds every story and browser test to the files that are always compiled. */
const compiled = process.env.REACT_COMPILER
  ? /\/(stories|tests\/browser)\/.*\.tsx$/
  : /\.compiled\.test\.tsx$/;

/** @returns {import('vite').Plugin} */
export function reactCompiler() {
  return {
    name: 'react-compiler',
    enforce: 'pre',
    config: () => ({ optimizeDeps: { include: ['react/compiler-runtime'] } }),
    async transform(code, id) {
      if (!compiled.test(id)) return null;
      return transformAsync(code, {
        filename: id,
        configFile: false,
        sourceMaps: true,
        parserOpts: { plugins: ['jsx', 'typescript'] },
        plugins: ['babel-plugin-react-compiler'],
      });
    },
  };
}
