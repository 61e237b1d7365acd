import type { ClassInfo, MethodInfo } from '#symbols';

/**
 * The static `create(ContainerInterface $container)` that Drupal builds the class with. Entity
 * handlers name theirs `createInstance()`.
 */
export function factoryMethodOf({ methods }: ClassInfo): MethodInfo | undefined {
  return [methods.find('createInstance'), methods.find('create')].find(
    (method) =>
      method?.summary.isStatic &&
      method.summary.parameters[0]?.type?.endsWith('\\ContainerInterface'),
  );
}
