<?php

namespace Invoicing\Storage;

use DaveLiddament\PhpLanguageExtensions\Sealed;

#[Sealed(Café::class)]
interface Archive {}

final class Café implements Archive {}

final class Attic implements Archive {}
