<?php

// Loads each class that a fix changed, and parses each YAML file, with Drupal's own libraries.
// Usage, in a site whose extensions are under git: git diff --name-only | php bench/drupal/load.php

use Symfony\Component\Yaml\Yaml;

$loader = require getcwd() . '/vendor/autoload.php';
$files = new RecursiveIteratorIterator(new RecursiveDirectoryIterator(getcwd()));
foreach (new RegexIterator($files, '/\.info\.yml$/') as $info) {
    $loader->addPsr4('Drupal\\' . $info->getBasename('.info.yml') . '\\', $info->getPath() . '/src');
}

// Old extensions raise deprecations under a new PHP, with or without a fix.
error_reporting(E_ALL & ~E_DEPRECATED);
$paths = file('php://stdin', FILE_IGNORE_NEW_LINES);
foreach ($paths as $path) {
    if (str_ends_with($path, '.yml')) {
        Yaml::parseFile($path, Yaml::PARSE_CUSTOM_TAGS);
    } else {
        require_once $path;
    }
}
echo count($paths), " files load.\n";
