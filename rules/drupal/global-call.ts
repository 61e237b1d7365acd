import { defineRule } from '#analysis';
import type { ClassInfo } from '#symbols';
import { callsMethod, type Method, type StaticCall } from '#syntax';
import { isDrupalCall } from './classes/class-code.ts';
import { canBeInjected, instanceMethodAround } from './classes/injectable.ts';

export const globalCall = defineRule<{ call: StaticCall; method: Method; owner: ClassInfo }>({
  id: 'drupal/global-call',
  summary: 'A class calls `\\Drupal::` where it could have the service injected.',
  explanation: `The call hides a dependency, and a unit test of the class then needs a container.
    Nothing is reported where injection is not possible: in functions, static code, traits, enums,
    tests, entities, typed data such as field items, stream wrappers, service providers,
    \`__wakeup()\`, and objects that the project itself builds with \`new\`.`,
  knownAs: ['globalDrupalDependencyInjection.useDependencyInjection'],
  check: (context) => ({
    staticCall(call) {
      const { file, types, report } = context;
      if (!isDrupalCall(call) || isAboutContainer(call)) return;
      const method = instanceMethodAround(call);
      const owner = method && types.classAt(call);
      if (!owner || !canBeInjected(context, owner)) return;
      const name = `\\Drupal::${file.textOf(call.name)}()`;
      report(call, `${owner} calls ${name}; use dependency injection instead.`, {
        call,
        method,
        owner,
      });
    },
  }),
});

/**
 * A call such as `\Drupal::hasContainer()` asks for no service, so there is nothing to inject.
 * `\Drupal::getContainer()->get(…)` does ask for one.
 */
function isAboutContainer(call: StaticCall): boolean {
  if (callsMethod(call, 'getContainer')) return call.parent?.kind !== 'methodCall';
  return ['hasContainer', 'setContainer', 'unsetContainer'].some((name) => callsMethod(call, name));
}
