import { defineRule } from '#analysis';
import { setting } from '#project';
import { type Attribute, sameName } from '#syntax';
import type { ArgumentPlan } from './replacements/argument-plan.ts';
import { changesNothing, planArguments } from './replacements/argument-plan.ts';
import { replacements } from './replacements/option.ts';

const options = {
  attributes: setting('The deprecated attributes, each with its replacement.', replacements, []),
};

interface Deprecated {
  attribute: Attribute;
  to: string | undefined;
  plan: ArgumentPlan;
}

export const deprecatedAttribute = defineRule<Deprecated, typeof options>({
  id: 'migrate/custom',
  summary: 'An attribute that the project lists as deprecated is used.',
  explanation: `Each entry of \`attributes\` has \`from\`, the old class, and any of: \`to\`, the new class;
    \`rename\`, from old names of arguments to new ones; \`drop\`, a list of names; and \`add\`, from names
    to values. A value is a JSON string, number, boolean or \`null\`, \`{ "constant": "App\\\\Level::High" }\`,
    or a list of those. An argument that is already given is not added.`,
  options,
  check: ({ symbols, options: { attributes }, report }) => ({
    attribute(attribute) {
      const replacement = attributes.find(({ from }) => sameName(from, attribute.name.resolved));
      if (!replacement) return;
      const { from, to } = replacement;
      const plan = planArguments(attribute, replacement, symbols);
      if (!to && changesNothing(plan)) return;
      const message = to
        ? `#[${from}] is deprecated; use #[${to}].`
        : `#[${from}] has outdated arguments.`;
      report(attribute.name, message, { attribute, to, plan });
    },
  }),
});
