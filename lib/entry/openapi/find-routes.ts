import type { Endpoint, EndpointSpec } from '@/lib/entry/http/endpoint';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;

export interface Route {
  method: (typeof METHODS)[number];
  /** Below /api/v1, as in `/redirects/{id}`. */
  path: string;
  spec: EndpointSpec;
}

export type RouteFile = Partial<Record<Uppercase<Route['method']>, Partial<Endpoint>>>;

/** The endpoints of route files, which are keyed by their path in the project. */
export function findRoutes(files: Record<string, RouteFile>): Route[] {
  return Object.entries(files)
    .flatMap(([file, handlers]) => {
      const path = file.replace(/^\/app\/api\/v1|\/route\.ts$/g, '').replace(/\[(\w+)\]/g, '{$1}');
      return METHODS.flatMap((method) => {
        const spec = handlers[method.toUpperCase() as keyof RouteFile]?.spec;
        return spec ? { method, path, spec } : [];
      });
    })
    .sort((a, b) => a.path.localeCompare(b.path, 'en'));
}
