<?php

declare(strict_types=1);

namespace Invoicing\Storage;

use DaveLiddament\PhpLanguageExtensions\InjectableVersion;

#[InjectableVersion]
interface Store
{
    public function put(string $name, string $contents): void;
}
