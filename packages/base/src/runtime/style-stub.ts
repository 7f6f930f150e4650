// Stands in for a stylesheet: every class name reads back as itself.
const classes = (own: Record<string, unknown>): object =>
  new Proxy(
    {},
    {
      get(target, name) {
        if (typeof name === 'symbol' || name in target) return Reflect.get(target, name);
        return Object.hasOwn(own, name) ? own[name] : name;
      },
    },
  );

// Promises and test runners probe values for these methods.
const PROBED = { then: undefined, toJSON: undefined, asymmetricMatch: undefined };

module.exports = classes({ ...PROBED, __esModule: true, default: classes(PROBED) });
