import type { z } from 'zod';
import type { Routes } from './routes';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
type Path = keyof Routes;

type IfDeclared<Part, Then, Else = never> = [Part] extends [never] ? Else : Then;

/** One part of the contract that `endpoint()` gives a route; `never` if the route has none. */
type Part<M extends Method, P extends Path, Name extends string> =
  Routes[P] extends Record<M, { contract?: Record<Name, infer Value> }> ? Value : never;

/** The paths whose route for this method has one of these parts. */
export type PathWith<M extends Method, Name extends string> = {
  [P in Path]: Name extends unknown ? IfDeclared<Part<M, P, Name>, P> : never;
}[Path];

/** The paths that answer this method with JSON or without content, and so not with a file. */
export type PathFor<M extends Method> = Exclude<PathWith<M, 'status'>, PathWith<M, 'fileType'>>;

/** What a call returns. Without content, that is the change to undo, if one was recorded. */
export type ResultOf<M extends Method, P extends PathFor<M>> =
  Part<M, P, 'status'> extends 204 ? { changeId: string | null } : z.output<Part<M, P, 'response'>>;

export type ProgressOf<P extends Path> = Part<'POST', P, 'progress'>;

/** A schema reads a query from text, so callers write the values that it parses them into. */
type Parsed<Input, Output> = { [Name in keyof Input]: Output[Name & keyof Output] };

/** Without `progress`, which changes the response's format: `api.stream` sets it. */
export type QueryOf<M extends Method, P extends Path> = Omit<
  Parsed<z.input<Part<M, P, 'query'>>, z.output<Part<M, P, 'query'>>>,
  'progress'
>;

/** An optional parameter may also be null, as it is in the state that nuqs keeps. */
type Nullable<Query> = {
  [Name in keyof Query]: Query[Name] | (undefined extends Query[Name] ? null : never);
};

type Upload<MediaType> = MediaType extends 'multipart/form-data' ? FormData : Blob;

export type BodyOf<M extends Method, P extends Path> =
  z.input<Part<M, P, 'body'>> | Upload<Part<M, P, 'bodyType'>>;

/** An option is required only if something in it is. */
type Option<Name extends string, Value> = IfDeclared<
  Value,
  Record<never, never> extends Value ? Partial<Record<Name, Value>> : Record<Name, Value>,
  unknown
>;

export type UrlOptions<M extends Method, P extends Path> = object &
  (P extends `${string}{id}${string}` ? { id: string } : unknown) &
  IfDeclared<Part<M, P, 'query'>, Option<'query', Nullable<QueryOf<M, P>>>, unknown>;

export type CallOptions<M extends Method, P extends Path> = UrlOptions<M, P> &
  Option<'body', BodyOf<M, P>> & { signal?: AbortSignal };

export type PathWithoutOptions<M extends Method> = PathFor<M> &
  {
    [P in Path]: Record<never, never> extends CallOptions<M, P> ? P : never;
  }[Path];

/** As `ResultOf`, but a dry run of a route without content returns its report. */
export type CallResult<M extends Method, P extends PathFor<M>, Given> = IfDeclared<
  Part<M, P, 'dryRunResponse'>,
  Given extends { query: { dryRun: true } }
    ? z.output<Part<M, P, 'dryRunResponse'>>
    : ResultOf<M, P>,
  ResultOf<M, P>
>;
