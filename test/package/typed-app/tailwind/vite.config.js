// The mode names Tailwind's major version.
export default async ({ mode }) => {
  const plugin =
    mode === 'v3'
      ? (await import('tailwindcss-3')).default({ content: ['main.js'] })
      : (await import('@tailwindcss/postcss')).default();
  return {
    css: { postcss: { plugins: [plugin] } },
    build: {
      outDir: `../dist-${mode}`,
      rolldownOptions: {
        input: { index: 'index.html', recipe: `recipe-${mode}.css`, usual: `usual-${mode}.css` },
        output: { assetFileNames: '[name][extname]' },
      },
    },
  };
};
