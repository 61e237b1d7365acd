import { defineTransform, graded, waitFor } from '#editing';
import { unmetRequirement } from '#project';
import { Binder } from '../../rules/migrate/binding/binder.ts';
import { CannotMigrate } from '../../rules/migrate/binding/cannot-migrate.ts';
import { sensioAttribute } from '../../rules/migrate/sensio-attributes.ts';
import { orRefusal } from './annotations/or-refusal.ts';
import { codeOfAttribute } from './printing/instantiation-code.ts';
import { successorOf } from './sensio/symfony-attributes.ts';

export const replaceSensioAttribute = defineTransform(sensioAttribute, {
  explanation: `Writes Symfony's attribute, from Symfony 6.2 on. \`IsGranted\`, \`Cache\` and a
    \`Template\` with a name are safe. \`Security\` becomes \`IsGranted\` with an \`Expression\`, and
    \`ParamConverter\` and \`Entity\` become \`MapEntity\` on the parameter; those are unsafe, as is a
    guessed template name. There is no fix for a converter of the project's own.`,
  fix(attribute, context) {
    const { file, edit, project, symbols } = context;
    return orRefusal(file, () => {
      const { attribute: successor, composerPackage, parameter, caution } = successorOf(attribute);
      const packages = [composerPackage, 'symfony/symfony'];
      const library = { name: 'Symfony', packages, since: [6, 2, 0] } as const;
      const upgrade = unmetRequirement(project, file.path, { php: 801, library });
      if (upgrade) return waitFor(upgrade);
      const info = symbols.findClass(successor.className);
      if (!info)
        throw new CannotMigrate(`${successor.className} was not found; require ${composerPackage}`);
      const list = new Binder(symbols).bind(info, successor.arguments);
      const code = codeOfAttribute(file, { ...successor, arguments: list });
      return parameter
        ? graded(caution, edit.removeAttribute(attribute), edit.addAttribute(parameter, code))
        : graded(caution, edit.replace(attribute, code));
    });
  },
});
