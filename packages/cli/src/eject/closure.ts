import { Session, type Runtime } from 'node:inspector';

const SLOT = Symbol.for('neutrino-kit.closure');
const IN_SLOT = `globalThis[Symbol.for('${SLOT.description}')]`;

interface Scope {
  description: string;
  object: Record<string, unknown>;
}

/** The variables that a function closes over. Only this process's own inspector can see them. */
export function closureOf(target: object): Map<string, unknown> {
  const session = new Session();
  // Within one thread, the answer comes before `post` returns.
  function ask<Answer>(method: string, parameters: object): Answer | undefined {
    let answer: unknown;
    session.post(method, parameters, (_, result) => (answer = result));
    return answer as Answer | undefined;
  }
  session.connect();
  try {
    Reflect.set(globalThis, SLOT, target);
    const objectId = ask<Runtime.EvaluateReturnType>('Runtime.evaluate', { expression: IN_SLOT })
      ?.result.objectId;
    const list = ask<Runtime.GetPropertiesReturnType>('Runtime.getProperties', {
      objectId,
      ownProperties: true,
    })?.internalProperties?.find(({ name }) => name === '[[Scopes]]');
    Reflect.set(globalThis, SLOT, []);
    ask('Runtime.callFunctionOn', {
      objectId: list?.value?.objectId,
      functionDeclaration: `function () { ${IN_SLOT} = this; }`,
    });
    const scopes = Array.from(Reflect.get(globalThis, SLOT) as Scope[]);
    return new Map(
      scopes
        .filter(({ description }) => description !== 'Global')
        .reverse()
        .flatMap(({ object }) => Object.entries(object)),
    );
  } finally {
    Reflect.deleteProperty(globalThis, SLOT);
    session.disconnect();
  }
}
