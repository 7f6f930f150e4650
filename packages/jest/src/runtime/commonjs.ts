// The compiler for a require hook, which needs nothing but CommonJS.
import type { Code } from './babel';
import { compile, compileDependency } from './compile';
import { unpack, type PackedSettings } from './settings';
import { readSource } from './vue';

export async function createCompiler(packed: PackedSettings): Promise<Record<'source' | 'dependency', (code: string, filename: string) => Code>> {
  const settings = await unpack(packed);
  return {
    source(code, filename) {
      const { lang, ...input } = readSource(code, filename, settings);
      return compile(input, settings, { filename, lang });
    },
    dependency: compileDependency,
  };
}
