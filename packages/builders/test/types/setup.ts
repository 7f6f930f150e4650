import { setup } from '@neutrino-kit/builders';
import type { Configuration } from 'webpack';
import { is } from './common';

const manager = setup({ output: { path: '/out', clean: true }, rules: [{ test: /a/ }], empty: [] });
is<string>()(manager.get('output.path'));
is<boolean>()(manager.get(['output', 'clean']));
is<RegExp | undefined>()(manager.get('rules[0].test'));
is<number>()(manager.set('server.port', 80 as number).get('server.port'));
is<string>()(manager.set({ name: 'a' as string }).setup().name);
is<string>()(manager.set('output', { filename: 'a' as string }).get('output.filename'));
is<string[]>()(setup().set('a.b', ['x']).get('a.b'));
manager.set('rules')([{ test: /b/ }])([]);
manager
  .set('empty', [1])
  .set('output.clean', false)
  .set('output.path', '/a')
  .set('output.path', '/b');
setup()
  .set('port', 1)
  .set('port', 2)
  .set('name', 'a')
  .set('name', 'b')
  .set('on', true)
  .set('on', false);
setup().set('list')([1, 2])([3]);

// @ts-expect-error: no such path
manager.get('output.paht');
// @ts-expect-error: a path is a string
manager.set('output.path', 1);
// @ts-expect-error: nor in an object
manager.set({ output: { path: 1 } });
// @ts-expect-error: nor through a setter
manager.set('rules')([{ test: 'a' }]);
// @ts-expect-error: a path that was added keeps its type
setup().set('port', 80).set('port', 'eighty');

const config = setup<Configuration>().set('mode', 'production').set('resolve.extensions', ['.ts']);
is<string | undefined>()(config.get('output.path'));
config.set('module.rules', [{ test: /a/, type: 'asset' }]).set('resolve.alias.x', '/x');
// @ts-expect-error: not one of webpack's modes
config.set('mode', 'fast');
