declare module "@vercel/ncc" {
  interface Options {
    cache: false;
    quiet: boolean;
    esm: boolean;
    minify: boolean;
    assetBuilds: boolean;
    target: string;
    license: string;
    externals: Record<string, string>;
  }

  interface Result {
    code: string;
    assets: Record<string, { source: Buffer | string }>;
    stats: { compilation: { modules: Set<{ resource?: string }> } };
  }

  export default function ncc(entry: string, options: Options): Promise<Result>;
}
