/** Where projects commit PHP that a framework or a tool wrote. `phplx init` proposes to exclude it. */
export const FRAMEWORK_PATHS: readonly string[] = [
  // Laravel IDE Helper and PhpStorm
  '_ide_helper*.php',
  '.phpstorm.meta.php',
  // Laravel
  'bootstrap/cache',
  'storage/framework',
  // Symfony
  'var/cache',
  // WordPress
  'wp-admin',
  'wp-includes',
  // Drupal
  'web/core',
  'web/*/contrib',
  'docroot/core',
  'docroot/*/contrib',
];
