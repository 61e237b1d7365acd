<?php

/**
 * The classes, interfaces and traits that the PHP files under some folders declare, in the order of their names.
 *
 * @param list<string> $folders
 * @return array<class-string, string> each name with its file
 */
function declaredIn(array $folders): array
{
    $files = [];
    foreach ($folders as $folder) {
        $entries = new RecursiveIteratorIterator(new RecursiveDirectoryIterator($folder));
        foreach (new RegexIterator($entries, '/\.php$/') as $file) {
            foreach (namesIn(file_get_contents((string) $file)) as $name) {
                $files[$name] = (string) $file;
            }
        }
    }
    ksort($files);

    return $files;
}

/** @return Generator<class-string> */
function namesIn(string $code): Generator
{
    $tokens = array_values(array_filter(PhpToken::tokenize($code), fn ($token) => !$token->isIgnorable()));
    $namespace = '';
    foreach ($tokens as $index => $token) {
        $next = $tokens[$index + 1] ?? null;
        if ($token->is(T_NAMESPACE)) {
            $namespace = $next->is([T_STRING, T_NAME_QUALIFIED]) ? "$next->text\\" : '';
        } elseif ($token->is([T_CLASS, T_INTERFACE, T_TRAIT]) && $next?->is(T_STRING)) {
            yield $namespace . $next->text;
        }
    }
}

/**
 * Loads the project's autoloader, and then each class under the folders. One that does not load is left out.
 *
 * @param list<string> $folders
 * @return array<class-string, ReflectionClass>
 */
function loadClasses(string $autoloader, array $folders): array
{
    error_reporting(E_ALL & ~E_DEPRECATED & ~E_USER_DEPRECATED);
    ini_set('memory_limit', '-1');
    ini_set('display_errors', 'stderr');
    require $autoloader;
    $files = declaredIn($folders);
    spl_autoload_register(fn ($name) => isset($files[$name]) && require_once $files[$name]);
    $classes = [];
    foreach (array_keys($files) as $name) {
        if (loadsInChildProcess($name)) {
            $classes[$name] = new ReflectionClass($name);
        } else {
            fwrite(STDERR, "$name does not load.\n");
        }
    }

    return $classes;
}

/** A class that does not fit its parent ends the process, with an error that nothing can catch. */
function loadsInChildProcess(string $name): bool
{
    if (!function_exists('pcntl_fork') || class_exists($name, false)) {
        return true;
    }
    $child = pcntl_fork();
    if ($child === 0) {
        error_reporting(0);
        new ReflectionClass($name);
        exit(0);
    }
    pcntl_waitpid($child, $status);

    return $status === 0;
}
