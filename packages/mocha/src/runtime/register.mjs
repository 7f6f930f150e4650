// Mocha hands a required module nothing, so the hook's options travel in this module's URL.
import hook from './hook.js';

await hook.install(JSON.parse(decodeURIComponent(new URL(import.meta.url).search.slice(1))));
