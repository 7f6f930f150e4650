// webpack spends a tenth of a build compiling its own code. From Node 22, its command has Node keep
// the bytecode; this does the same before that.
import Module, { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { isLoadedByNode, openCodeCache, type Compile } from './code-cache';

const WEBPACK =
  /[\\/]node_modules[\\/](?:webpack|webpack-sources|enhanced-resolve)[\\/]lib[\\/].*\.js$/;
// Only Node's own loader can give a file `import()`. Comments use the word for types.
const IMPORT = /import\((?<!^[ \t]*(?:\/?\*|\/\/).*)/m;

interface Loadable extends NodeJS.Module {
  _compile(source: string, file: string, ...rest: unknown[]): unknown;
}

let isOn = false;

/** Has webpack's files that load from now on compiled from kept bytecode. Node still finds them. */
export function keepWebpackCode(): void {
  if (isOn || 'enableCompileCache' in Module || !isLoadedByNode(module)) return;
  isOn = true;
  const prototype = Module.prototype as Loadable;
  const { _compile: original } = prototype;
  let compile: Compile | undefined;
  prototype._compile = function (source, file, ...rest) {
    if (!WEBPACK.test(file) || IMPORT.test(source))
      return original.call(this, source, file, ...rest);
    const own = Object.assign((request: string) => this.require(request), createRequire(file));
    compile ??= openCodeCache('webpack');
    return compile(file, source).call(this.exports, this.exports, own, this, file, dirname(file));
  };
}
