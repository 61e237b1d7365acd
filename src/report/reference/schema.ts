/** The JSON schema of `phplx.json`, made from the schemas that validate it. */
import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema';
import type * as v from 'valibot';
import { configSchema } from '#project';
import type { CatalogPack } from './catalog.ts';

export const SCHEMA_FILE = 'phplx.schema.json';

export function formatSchema(catalog: readonly CatalogPack[]): string {
  const schema = jsonSchemaOf(configSchema);
  const overrides = propertiesOf(schema).overrides?.items as JsonSchema;
  for (const properties of [propertiesOf(schema), propertiesOf(overrides)]) {
    properties.rules = {
      description: properties.rules?.description,
      allOf: [{ $ref: '#/definitions/rules' }],
    };
  }
  const packNames = catalog.map(({ pack }) => pack.name);
  const rules = {
    type: 'object',
    properties: Object.fromEntries(catalog.flatMap(settingsOf)),
    // Custom rules have packs of their own.
    patternProperties: {
      [`^(?!(?:${packNames.join('|')})(?:/|$))`]: { type: ['boolean', 'object'] },
    },
    additionalProperties: false,
  };
  const draft = 'http://json-schema.org/draft-07/schema#';
  const whole = { $schema: draft, title: 'phplx.json', ...schema, definitions: { rules } };
  return `${JSON.stringify(whole, null, 2)}\n`;
}

/** As a user writes it. What JSON Schema cannot say, such as a check in code, is left to phplx. */
export function jsonSchemaOf(schema: v.GenericSchema): JsonSchema {
  const { $schema: _draft, ...rest } = toJsonSchema(schema, {
    errorMode: 'ignore',
    // A pattern has no flags there, and without them it would refuse what phplx takes.
    overrideAction({ valibotAction, jsonSchema }) {
      const { requirement } = valibotAction as { requirement?: unknown };
      if (requirement instanceof RegExp && requirement.flags) delete jsonSchema.pattern;
      return undefined;
    },
  });
  return rest;
}

export function propertiesOf(schema: JsonSchema): Record<string, JsonSchema> {
  return (schema.properties ?? {}) as Record<string, JsonSchema>;
}

function settingsOf({ pack, entries }: CatalogPack): [string, JsonSchema][] {
  return [
    [pack.name, { description: pack.summary, type: 'boolean' }],
    ...entries.map(({ rule }): [string, JsonSchema] => [
      rule.id,
      { description: rule.summary, anyOf: [{ type: 'boolean' }, jsonSchemaOf(rule.options)] },
    ]),
  ];
}
