import type { ClassInfo, MethodInfo } from '#symbols';

/** Entity handlers call theirs `createInstance()`. */
export function factoryOf({ methods }: ClassInfo): MethodInfo | undefined {
  return [methods.find('createInstance'), methods.find('create')].find(
    (method) =>
      method?.summary.isStatic &&
      method.summary.parameters[0]?.type?.endsWith('\\ContainerInterface'),
  );
}
