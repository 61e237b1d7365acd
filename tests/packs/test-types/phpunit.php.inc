<?php

use PHPUnit\Framework\TestCase;

interface Port {}

final class CartTest extends TestCase
{
    public function testDoubles(): void
    {
        show($this->createMock(Port::class)); // ERROR Port&MockObject
        show($this->createPartialMock(ArrayObject::class, [])); // ERROR ArrayObject&MockObject
        show(self::createStub('Port')); // ERROR Port&Stub
        show($this->createStubForIntersectionOfInterfaces([Port::class, Countable::class])); // ERROR Port&Countable&Stub
        show($this->getMockBuilder(Port::class)->disableOriginalConstructor()->getMock()); // ERROR Port&MockObject
    }

    public function testOldNarrowing(int|string $id): void
    {
        $this->assertInternalType('string', $id);
        show($id); // ERROR string
    }

    public function testNarrowing(?Port $port, object $object, int|string $id, int|string $key, ?int $limit): void
    {
        $this->assertNotNull($port);
        show($port); // ERROR Port
        self::assertInstanceOf(Port::class, $object);
        show($object); // ERROR Port
        $this->assertIsNotString($id);
        show($id); // ERROR int
        $this->assertTrue(is_string($key));
        show($key); // ERROR string
        \PHPUnit\Framework\assertSame(3, $limit);
        show($limit); // ERROR 3
    }

    public function testEndOfFlow(?Port $first, ?Port $second): void
    {
        if ($first === null) $this->fail();
        if ($second === null) static::markTestSkipped();
        show([$first, $second]); // ERROR array{Port, Port}
    }
}

final class Factory
{
    public function createMock(string $name): int
    {
        return show($this->createMock(Port::class)); // ERROR int
    }
}
