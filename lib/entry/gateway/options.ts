import { z } from 'zod';

const address = (example: string): z.ZodURL =>
  z.url({ protocol: /^https?$/, error: `Give an address such as ${example}.` });
const port = z.coerce.number().int().min(0).max(65_535);

export const gatewayOptionsSchema = z.object({
  server: address('https://redirects.example.com'),
  port,
  upstream: address('http://127.0.0.1:8080')
    .refine((url) => /^\w+:\/\/[^/?#@]+\/?$/.test(url), 'Give only a scheme, a host and a port.')
    .optional(),
  upstreamTimeout: z.coerce.number().positive().max(86_400).default(60),
  metricsPort: port.optional(),
});
export type GatewayOptions = z.infer<typeof gatewayOptionsSchema>;
