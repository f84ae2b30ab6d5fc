// Pure functions only: nothing here opens a socket.
import { expect, test } from 'vitest';
import { settingsFieldsSchema } from '@/lib/core/model/settings';
import { literalAddress, mayConnect } from './addresses';

const NOT_PUBLIC = {
  loopback: ['127.0.0.1', '127.255.255.254', '::1'],
  unspecified: ['0.0.0.0', '0.1.2.3', '::'],
  private: ['10.0.0.1', '172.16.0.1', '172.31.255.255', '192.168.1.1', 'fc00::1', 'fec0::1'],
  'link-local': ['169.254.0.1', 'fe80::1', 'fe80::1%eth0'],
  metadata: ['169.254.169.254', 'fd00:ec2::254', '100.100.100.200', '168.63.129.16', '192.0.0.192'],
  reserved: ['198.18.0.1', '224.0.0.1', '240.0.0.1', '255.255.255.255', 'ff02::1', '2001:db8::1'],
  'IPv4 in IPv6': ['::ffff:10.0.0.1', '::ffff:7f00:1', '::7f00:1', '::ffff:0:a00:1'],
  tunnelled: ['64:ff9b::a9fe:a9fe', '64:ff9b:1::a00:1', '2002:7f00:1::', '2001::1'],
  unreadable: ['', 'localhost'],
};

test.each(Object.entries(NOT_PUBLIC))('%s addresses are refused', (_kind, addresses) => {
  expect(addresses.filter((address) => mayConnect(address, []))).toEqual([]);
});

test('public addresses pass, in each of their forms', () => {
  const addresses = ['8.8.8.8', '172.32.0.1', '2606:4700::1', '::ffff:8.8.8.8', '64:ff9b::808:808'];
  expect(addresses.filter((address) => !mayConnect(address, []))).toEqual([]);
});

test('an allowance covers what it names and no more', () => {
  const allowed = ['10.0.0.0/24', '127.0.0.1', 'fd00::/16'];
  const inside = ['10.0.0.255', '::ffff:10.0.0.7', '127.0.0.1', 'fd00::5'];
  const outside = ['10.0.1.0', '127.0.0.2', '::1', 'fd01::5'];
  expect([...inside, ...outside].filter((address) => mayConnect(address, allowed))).toEqual(inside);
  expect(mayConnect('::ffff:10.0.0.1', ['::/0'])).toBe(false);
});

test('a host is read as an address however it is written', () => {
  const hosts = [
    '2130706433',
    '0x7f.1',
    '0177.0.0.1',
    '127.0.0.1.',
    '[::ffff:127.0.0.1]',
    'a.test',
  ];
  expect(hosts.map((host) => literalAddress(new URL(`http://${host}/`)))).toEqual([
    ...Array<string>(4).fill('127.0.0.1'),
    '::ffff:7f00:1',
    null,
  ]);
});

test('only plain addresses and ranges can be allowed', () => {
  const good = ['10.0.0.1', '10.0.0.0/8', '::1', 'fd00::/8'];
  const bad = ['', '10', '10.1', '010.0.0.1', '10.0.0.0/33', '10.0.0.0/', 'intranet', '*'];
  const { allowedAddresses } = settingsFieldsSchema.shape;
  expect([...good, ...bad].filter((text) => allowedAddresses.safeParse([text]).success)).toEqual(
    good,
  );
});
