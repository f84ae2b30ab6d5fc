import type { ZodOpenApiOverride } from 'zod-openapi';

/** Takes out of a generated schema what would trip up clients, or only lengthen the document. */
export const simplifySchema: ZodOpenApiOverride = ({ jsonSchema, zodSchema, io }) => {
  // A client must not reject an answer because a later version added a field.
  if (io === 'output' && jsonSchema.additionalProperties === false) {
    delete jsonSchema.additionalProperties;
  }
  // A format says it better, and not every language's expressions know \p{…}.
  if (jsonSchema.format || jsonSchema.pattern?.includes('\\p{')) delete jsonSchema.pattern;
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;

  // A flag in a query is read from text, but callers should think of it as true or false.
  const { def } = zodSchema._zod;
  if (def.type === 'pipe' && def.out._zod.def.type === 'boolean') jsonSchema.type = 'boolean';
};
