import type { Pack } from './pack.ts';

export const BUILT_IN_PACKS: readonly Pack[] = [
  {
    name: 'attributes',
    summary: 'Enforces the attributes of php-language-extensions, and `#[\\Override]`.',
    onByDefault: true,
    load: () => import('./attributes.ts'),
  },
  {
    name: 'migrate',
    summary: 'Replaces deprecated attributes.',
    onByDefault: true,
    load: () => import('./migrate.ts'),
  },
];
