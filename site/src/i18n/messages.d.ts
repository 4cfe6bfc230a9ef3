/** One section of every file in site/locales, by language. The build resolves these. */
declare module "messages:*" {
  const byLanguage: Record<string, Record<string, string>>;
  export default byLanguage;
}
