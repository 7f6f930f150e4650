import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join, relative, resolve } from 'node:path';
import type * as Sfc from 'vue/compiler-sfc';
import type { Code, Settings } from './test-settings';

const COMPONENT = '_sfc_main';

function check(errors: readonly (string | Error)[], filename: string): void {
  const [error] = errors as (string | Sfc.CompilerError)[];
  if (!error) return;
  const { message, loc } = typeof error === 'string' ? { message: error, loc: undefined } : error;
  throw new SyntaxError(`${filename}${loc ? `:${loc.start.line}` : ''}: ${message}`);
}

/** A single-file component as an ES module, and the language that its script is written in. */
function componentModule(
  source: string,
  filename: string,
  { root, options }: NonNullable<Settings['vue']>,
): Code & { lang: string } {
  const sfc: typeof Sfc = createRequire(join(root, 'index.js'))('vue/compiler-sfc');
  const compilerOptions = options.compilerOptions as Sfc.CompilerOptions | undefined;
  const { descriptor, errors } = sfc.parse(source, {
    filename,
    templateParseOptions: compilerOptions,
  });
  check(errors, filename);

  const { script, scriptSetup, template, styles } = descriptor;
  const id = `data-v-${createHash('sha256').update(relative(root, filename).replaceAll('\\', '/')).digest('hex').slice(0, 8)}`;
  const lang =
    (scriptSetup ?? script)?.lang ?? (/^\.tsx?$/.test(extname(script?.src ?? '')) ? 'ts' : 'js');
  const scoped = styles.some((style) => style.scoped);
  const inline = scriptSetup || (script && !script.src);
  const compiled = inline
    ? sfc.compileScript(descriptor, {
        id,
        genDefaultAs: COMPONENT,
        babelParserPlugins: options.babelParserPlugins as [],
      })
    : undefined;
  const from = JSON.stringify(script?.src);
  // The script goes first, so that its source map serves for the whole module.
  const parts = [
    compiled?.content ??
      (script
        ? `import ${COMPONENT} from ${from};\nexport * from ${from};`
        : `const ${COMPONENT} = {};`),
  ];

  if (template) {
    const result = sfc.compileTemplate({
      id,
      filename,
      scoped,
      source: template.src
        ? readFileSync(resolve(dirname(filename), template.src), 'utf8')
        : template.content,
      slotted: descriptor.slotted,
      preprocessLang: template.lang === 'html' ? undefined : template.lang,
      preprocessCustomRequire: createRequire(filename),
      transformAssetUrls: options.transformAssetUrls as Sfc.AssetURLOptions | undefined,
      compilerOptions: {
        ...compilerOptions,
        bindingMetadata: compiled?.bindings,
        expressionPlugins: lang.startsWith('ts') ? ['typescript'] : [],
      },
    });
    check(result.errors, filename);
    parts.push(
      result.code.replace(/^export function render\(/m, `${COMPONENT}.render = function render(`),
    );
  }
  if (scoped) parts.push(`${COMPONENT}.__scopeId = "${id}"`);
  const modules = styles.flatMap(({ module }) =>
    module ? [`${JSON.stringify(module === true ? '$style' : module)}: _sfc_classes`] : [],
  );
  if (modules.length > 0) {
    parts.push(`import _sfc_classes from ${JSON.stringify(require.resolve('./style-stub'))}`);
    parts.push(`${COMPONENT}.__cssModules = { ${modules.join(', ')} }`);
  }
  parts.push(`${COMPONENT}.__file = ${JSON.stringify(filename)}`, `export default ${COMPONENT};`);
  // Without mappings, no line of the module counts as the component's.
  const unmapped = {
    version: 3,
    sources: [filename],
    sourcesContent: [source],
    names: [],
    mappings: '',
  };
  return { code: parts.join('\n;'), map: compiled?.map ?? unmapped, lang };
}

/** What the compiler gets for a file: a component's module, or else the file's own code. */
export const readSource = (
  code: string,
  filename: string,
  { vue }: Settings,
): Code & { lang?: string } =>
  vue && filename.endsWith('.vue') ? componentModule(code, filename, vue) : { code };
