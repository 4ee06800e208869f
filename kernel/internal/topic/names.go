package topic

import (
	"strings"
	"sync"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

// textbookNames are notations that readers of the standard texts try, with the call that each means.
var textbookNames = map[string]string{
	"LT LeadingTerm":                   "leading_term(f)",
	"LM LeadingMonomial":               "leading_monomial(f)",
	"LC LeadingCoefficient":            "leading_coefficient(f)",
	"multideg mdeg":                    "multidegree(f)",
	"buchberger Buchberger":            `groebner(I, method="buchberger")`,
	"GB reduced_groebner_basis":        "groebner(I)",
	"Spoly SPoly S_poly s_poly s_pair": "s_polynomial(f, g)",
	"rem remainder":                    "divide(f, [g1, g2])[1]",
	"derivative":                       "diff(f, x)",
	"evaluate":                         "subs(f, x=1)",
	"colon":                            "quotient(I, J)",
	"Ap apery_set":                     "apery(S, m)",
	"PF":                               "pseudo_frobenius(S)",
	"frobenius_number":                 "frobenius(S)",
	"variety zeros":                    "solve(I)",
	"Res":                              "resultant(f, g, x)",
}

// spanishNames are those of the source texts. Each may also be typed without its accents.
var spanishNames = map[string]string{
	"anillo":                         "ring QQ[x, y]",
	"ayuda":                          "help()",
	"imprimir escribir":              "print(v)",
	"mostrar":                        "display(v)",
	"explicar pasos":                 "explain(groebner(I))",
	"dibujar graficar gráfica":       "plot(v)",
	"tabla":                          "table(rows)",
	"guardar":                        `save(v, "name.gb")`,
	"cargar":                         `load("name.gb")`,
	"longitud":                       "len(L)",
	"suma":                           "sum(L)",
	"ordenar":                        "sorted(L)",
	"conjunto":                       "set(L)",
	"máximo":                         "max(L)",
	"mínimo":                         "min(L)",
	"mcd":                            "gcd(a, b)",
	"mcm":                            "lcm(a, b)",
	"base_de_gröbner base_gröbner":   "groebner(I)",
	"base_de_groebner base_groebner": "groebner(I)",
	"base_estándar":                  "standard_basis(I)",
	"dividir división":               "divide(f, [g1, g2])",
	"resto":                          "divide(f, [g1, g2])[1]",
	"forma_normal reducir":           "normal_form(f, I)",
	"término_líder término_principal término_director":             "leading_term(f)",
	"monomio_líder monomio_principal monomio_director":             "leading_monomial(f)",
	"coeficiente_líder coeficiente_principal coeficiente_director": "leading_coefficient(f)",
	"grado":                               "degree(f)",
	"multigrado":                          "multidegree(f)",
	"s_polinomio":                         "s_polynomial(f, g)",
	"derivada derivar":                    "diff(f, x)",
	"sustituir evaluar":                   "subs(f, x=1)",
	"eliminar":                            "eliminate(I, [x])",
	"intersección intersecar":             "intersect(I, J)",
	"cociente":                            "quotient(I, J)",
	"saturar saturación":                  "saturate(I, J)",
	"ideal_inicial":                       "initial_ideal(I)",
	"escalera":                            "staircase(I)",
	"serie_de_hilbert":                    "hilbert_series(I)",
	"factorizar":                          "factor(f)",
	"resolver soluciones":                 "solve(I)",
	"raíces":                              "roots(f)",
	"resultante":                          "resultant(f, g, x)",
	"determinante":                        "det(A)",
	"semigrupo semigrupo_numérico":        "semigroup(3, 5)",
	"generadores":                         "generators(S)",
	"generadores_minimales":               "minimal_generators(S)",
	"huecos lagunas":                      "gaps(S)",
	"género":                              "genus(S)",
	"multiplicidad":                       "multiplicity(S)",
	"número_de_frobenius":                 "frobenius(S)",
	"conjunto_de_apéry apéry":             "apery(S, m)",
	"dimensión_de_inmersión":              "embedding_dimension(S)",
	"tipo":                                "type(S)",
	"es_simétrico":                        "is_symmetric(S)",
	"factorizaciones":                     "factorizations(S, n)",
	"presentación_minimal":                "minimal_presentation(S)",
	"ideal_tórico":                        "toric_ideal(S)",
	"base_de_hilbert":                     "hilbert_basis(A)",
	"sicigias":                            "syzygies(F)",
	"resolución":                          "resolution(I)",
	"números_de_betti":                    "betti_numbers(I)",
	"regularidad":                         "regularity(I)",
	"abanico abanico_de_gröbner":          "groebner_fan(I)",
	"descomposición_primaria":             "primary_decomposition(I)",
	"variedad_tropical":                   "tropical_variety(I)",
	"dimensión_de_krull":                  "krull_dimension(I)",
	"monomios_estándar base_del_cociente": "standard_monomials(I)",
}

func init() { builtin.LateHints(sync.OnceValue(unknownNames)) }

func unknownNames() map[string]string {
	hints := map[string]string{
		"expand":   "polynomials are always expanded, so write f itself; 1*F multiplies out a factorization F",
		"simplify": "numbers and polynomials are always in their simplest form; factor(f) gives a product",
		"symbols":  "declare the variables with their ring, as in ring QQ[x, y]",
		"var":      "declare the variables with their ring, as in ring QQ[x, y]",
	}
	plain := strings.NewReplacer("á", "a", "é", "e", "í", "i", "ó", "o", "ú", "u", "ö", "o")
	for opening, table := range map[string]map[string]string{"write ": textbookNames, "the names are English, so write ": spanishNames} {
		for names, call := range table {
			for name := range strings.FieldsSeq(names + " " + plain.Replace(names)) {
				hints[name] = opening + call
			}
		}
	}
	return hints
}
