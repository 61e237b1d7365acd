<?php

/**
 * Prints, as JSON, all that PHPUnit 10 or 11 makes of some tests, whether from annotations or attributes.
 * Usage: php describe-tests.php AUTOLOADER FILE...
 */

declare(strict_types=1);

use PHPUnit\Framework\TestCase;
use PHPUnit\Metadata\Api\CodeCoverage;
use PHPUnit\Metadata\Api\DataProvider;
use PHPUnit\Metadata\Api\Requirements;
use PHPUnit\Metadata\Parser\Registry;
use PHPUnit\Metadata\Version\Requirement;
use PHPUnit\Util\Test;

/** These are judged by their effect, since the two forms have other classes of metadata for them. */
const JUDGED_BY_EFFECT = '/^(Covers(?!Nothing)|Uses|TestWith)/';

function metadataOf(string $class, string $method): array
{
    $described = [];
    foreach (Registry::parser()->forClassAndMethod($class, $method) as $metadata) {
        $reflection = new ReflectionObject($metadata);
        $kind = $reflection->getShortName();
        if (preg_match(JUDGED_BY_EFFECT, $kind)) {
            continue;
        }
        $values = [];
        foreach ($reflection->getProperties() as $property) {
            $value = $property->getValue($metadata);
            $values[] = match (true) {
                $value instanceof Requirement => $value::class . ' ' . $value->asString(),
                // For these, PHP itself ignores a leading backslash.
                is_string($value) && in_array($kind, ['DataProvider', 'RequiresMethod']) => ltrim($value, '\\'),
                default => $value,
            };
        }
        // A group is the same group on the class and on the method.
        $level = $kind === 'Group' || $metadata->isMethodLevel() ? '' : ' on the class';
        $described[] = $kind . json_encode($values, JSON_INVALID_UTF8_SUBSTITUTE) . $level;
    }
    sort($described);

    return array_values(array_unique($described));
}

/** Of each file, a digest of the lines' text: their numbers move when a fix adds an import. */
function digestOfLines(array|false $linesByFile): array|false
{
    static $texts = [], $digests = [];
    if ($linesByFile === false) {
        return false;
    }
    $result = [];
    foreach ($linesByFile as $file => $numbers) {
        $texts[$file] ??= file($file);
        $result[basename($file)] = $digests[$file . implode(',', $numbers)]
            ??= md5(implode(array_map(static fn (int $number) => $texts[$file][$number - 1], $numbers)));
    }

    return $result;
}

/** An object stands for its class alone, as it may hold a closure or the time. */
function plainData(mixed $value): mixed
{
    return is_array($value) ? array_map('plainData', $value) : (is_object($value) ? get_debug_type($value) : $value);
}

function dataOf(string $class, string $method): ?array
{
    if ((new Requirements())->requirementsNotSatisfiedFor($class, $method) !== []) {
        return ['skipped'];
    }
    $data = (new DataProvider())->providedData($class, $method);

    return $data === null ? null : ['sets' => count($data), 'digest' => md5(serialize(plainData($data)))];
}

/** An error is an outcome like any other. Its words differ between the two forms. */
function outcomeOf(Closure $question): mixed
{
    try {
        return $question();
    } catch (Throwable $error) {
        return 'throws ' . $error::class;
    }
}

function describe(string $class, ReflectionMethod $method): ?array
{
    static $coverage = new CodeCoverage();
    $name = $method->name;
    if (!Test::isTestMethod($method)) {
        $hooks = preg_grep('/^(Before|After|PreCondition|PostCondition)/', metadataOf($class, $name));

        return $hooks ? ['hooks' => array_values($hooks)] : null;
    }

    return [
        'metadata' => outcomeOf(static fn () => metadataOf($class, $name)),
        'data' => outcomeOf(static fn () => dataOf($class, $name)),
        'covers' => outcomeOf(static fn () => digestOfLines($coverage->linesToBeCovered($class, $name))),
        'uses' => outcomeOf(static fn () => digestOfLines($coverage->linesToBeUsed($class, $name))),
    ];
}

ob_start();
foreach (array_slice($argv, 1) as $file) {
    require_once $file;
}
$methods = [];
foreach (get_declared_classes() as $class) {
    $reflection = new ReflectionClass($class);
    if (!$reflection->isSubclassOf(TestCase::class) || $reflection->isAbstract() || $reflection->isAnonymous()) {
        continue;
    }
    foreach ($reflection->getMethods() as $method) {
        if (!str_starts_with($method->class, 'PHPUnit\\')) {
            $methods["$class::$method->name"] = describe($class, $method);
        }
    }
}
ob_end_clean();
echo json_encode((object) array_filter($methods), JSON_THROW_ON_ERROR | JSON_INVALID_UTF8_SUBSTITUTE);
