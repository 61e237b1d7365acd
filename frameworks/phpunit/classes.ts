/** The names of PHPUnit's package and classes. */

export const PHPUNIT_PACKAGE = 'phpunit/phpunit';
export const PHPUNIT_NAMESPACE = 'PHPUnit\\Framework';
export const ASSERT = `${PHPUNIT_NAMESPACE}\\Assert`;
export const TEST_CASE = `${PHPUNIT_NAMESPACE}\\TestCase`;
export const MOCK_OBJECT = `${PHPUNIT_NAMESPACE}\\MockObject\\MockObject`;
export const STUB = `${PHPUNIT_NAMESPACE}\\MockObject\\Stub`;
