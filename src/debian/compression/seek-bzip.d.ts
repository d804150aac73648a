declare module "seek-bzip" {
  const bzip2: { decode(input: Buffer, output: { writeByte(byte: number): void }, multistream: boolean): void };
  export default bzip2;
}
