import { schemaBreaks, type Comparison, type Schema } from './schema-breaks';

type Body = { required?: boolean; content?: Record<string, { schema?: Schema }> };

interface Operation {
  operationId?: string;
  parameters?: { in: string; name: string; required?: boolean; schema: Schema }[];
  requestBody?: Body;
  responses: Record<string, Body>;
}

export interface ApiDocument {
  paths: Record<string, Record<string, Operation>>;
  components?: object;
}

/** How a program that was written for the old OpenAPI document would fail with the new one. */
export function apiBreaks(old: ApiDocument, now: ApiDocument): string[] {
  const resolvers = { resolveOld: resolver(old), resolveNew: resolver(now) };
  const input: Comparison = { side: 'input', ...resolvers };
  const output: Comparison = { side: 'output', ...resolvers };

  function operationBreaks(before: Operation, after: Operation, at: string): string[] {
    const isBodyNeeded = after.requestBody?.required && !before.requestBody?.required;
    return [
      // Generated clients name their functions after it.
      ...(after.operationId === before.operationId ? [] : [`${at} has another operationId`]),
      ...schemaBreaks(parametersOf(before), parametersOf(after), `${at} parameters`, input),
      ...(isBodyNeeded ? [`${at} body has become required`] : []),
      ...bodyBreaks(before.requestBody ?? {}, after.requestBody ?? {}, `${at} body`, input),
      ...Object.entries(before.responses).flatMap(([status, response]) => {
        const kept = after.responses[status];
        if (!kept) return `${at} ${status} is gone`;
        const [from, to] = [output.resolveOld(response), output.resolveNew(kept)] as [Body, Body];
        return bodyBreaks(from, to, `${at} ${status}`, output);
      }),
    ];
  }

  const breaks = Object.entries(old.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, operation]) => {
      const at = `${method.toUpperCase()} ${path}`;
      const kept = now.paths[path]?.[method];
      return kept ? operationBreaks(operation, kept, at) : `${at} is gone`;
    }),
  );
  return [...new Set(breaks)];
}

function bodyBreaks(old: Body, now: Body, at: string, how: Comparison): string[] {
  return Object.entries(old.content ?? {}).flatMap(([mediaType, { schema = {} }]) => {
    const kept = now.content?.[mediaType];
    return kept ? schemaBreaks(schema, kept.schema ?? {}, at, how) : `${at} ${mediaType} is gone`;
  });
}

/** As one object, so that they are compared as a body's fields are. */
function parametersOf({ parameters = [] }: Operation): Schema {
  const named = parameters.map((each) => ({ ...each, key: `${each.in}.${each.name}` }));
  return {
    type: 'object',
    properties: Object.fromEntries(named.map(({ key, schema }) => [key, schema])),
    required: named.filter(({ required }) => required).map(({ key }) => key),
  };
}

function resolver(document: ApiDocument): (schema: Schema) => Schema {
  return function resolve({ $ref, ...schema }) {
    if ($ref === undefined) return schema;
    const names = $ref.split('/').slice(1);
    const target = names.reduce((part, name) => part[name] as Schema, { ...document } as Schema);
    return { ...resolve(target), ...schema };
  };
}
