/** A mistake in a project's configuration. Its message names the cause and the fix. */
export class ConfigurationError extends Error {
  constructor(message?: string, options?: ErrorOptions) {
    super(message, options);
    this.name = new.target.name;
  }
}

/** Two middleware want the same rule id. */
export class DuplicateRuleError extends ConfigurationError {
  constructor(middleware: string, ruleId: string) {
    super(
      `${middleware} cannot add the rule "${ruleId}": it exists already, so this middleware is ` +
        'probably used twice, or a preset includes it. Remove one use, or change the rule with ' +
        `neutrino.config.module.rule('${ruleId}').`,
    );
  }
}

/** A middleware or one of its hooks threw. `cause` is what it threw. */
export class MiddlewareError extends ConfigurationError {
  /** The name of the middleware. */
  readonly middleware: string;

  constructor(middleware: string, message: string, cause: unknown) {
    super(message, { cause });
    this.middleware = middleware;
  }
}
