// Bundled into the app in development: applies hot updates when the watcher asks.
import type { UpdateMessage } from './app-process';

interface Hot {
  check(apply: true): Promise<unknown[] | null>;
}

declare const module: { hot?: Hot };
declare const __webpack_hash__: string;

async function update(hot: Hot, wanted: string): Promise<void> {
  try {
    while (__webpack_hash__ !== wanted && (await hot.check(true)));
  } catch {
    // Nothing accepts the update, or it threw.
    return void process.send?.({ neutrinoHash: '' } satisfies UpdateMessage);
  }
  process.send?.({ neutrinoHash: __webpack_hash__ } satisfies UpdateMessage);
}

const hot = module.hot;
if (hot && Symbol.for('neutrino-kit.watched') in process) {
  process.on('message', (message: Partial<UpdateMessage> | null) => {
    if (message?.neutrinoHash) void update(hot, message.neutrinoHash);
  });
}
