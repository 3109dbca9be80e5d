package library

import "github.com/tanim-planner/tanim/internal/words"

// The shares of the work that go to preparing, planting, care and harvest. All are estimates.
var (
	paddy  = [4]float64{0.25, 0.25, 0.2, 0.3}
	grain  = [4]float64{0.25, 0.15, 0.3, 0.3}
	pulse  = [4]float64{0.2, 0.15, 0.25, 0.4}
	dug    = [4]float64{0.2, 0.15, 0.3, 0.35}
	bulb   = [4]float64{0.15, 0.25, 0.25, 0.35}
	leafy  = [4]float64{0.2, 0.2, 0.35, 0.25}
	picked = [4]float64{0.15, 0.15, 0.4, 0.3}
	vine   = [4]float64{0.2, 0.1, 0.45, 0.25}
	ratoon = [4]float64{0.1, 0.05, 0.35, 0.5}
)

// paddyRice is the one crop that stands in water.
const paddyRice words.Message = "Rice"

// All lists the crops. Where table 11 has several regions, the stages are those of one, mostly a
// warm one. The roots are the middle of table 22's range, and for paddy rice its least. A crop
// that table 24 lacks has a Ky of 1.
var All = []Crop{
	// name, other names, stages, Kc, roots, depletion, Ky, work, and which are estimates
	{"Barley", "", [4]float64{15, 25, 50, 30}, [3]float64{0.3, 1.15, 0.25}, 1.25, 0.55, 1, grain, Ky},
	{"Beans, dry", "common bean, kidney bean", [4]float64{15, 25, 35, 20}, [3]float64{0.4, 1.15, 0.35}, 0.75, 0.45, 1.15, pulse, 0},
	{"Beans, green", "snap bean, string bean, french bean", [4]float64{15, 25, 25, 10}, [3]float64{0.5, 1.05, 0.9}, 0.6, 0.45, 1.15, picked, 0},
	{"Beet", "beetroot", [4]float64{25, 30, 25, 10}, [3]float64{0.5, 1.05, 0.95}, 0.8, 0.5, 1, dug, Ky},
	{"Bitter gourd", "bitter melon, ampalaya", [4]float64{20, 30, 50, 20}, [3]float64{0.6, 1, 0.8}, 0.8, 0.45, 1, picked, all},
	{"Broccoli", "", [4]float64{35, 45, 40, 15}, [3]float64{0.7, 1.05, 0.95}, 0.5, 0.45, 1, leafy, Ky},
	{"Cabbage", "", [4]float64{40, 60, 50, 15}, [3]float64{0.7, 1.05, 0.95}, 0.65, 0.45, 0.95, leafy, 0},
	{"Carrot", "", [4]float64{20, 30, 30, 20}, [3]float64{0.7, 1.05, 0.95}, 0.75, 0.35, 1, dug, Ky},
	{"Cassava", "manioc, yuca", [4]float64{20, 40, 90, 60}, [3]float64{0.3, 0.8, 0.3}, 0.65, 0.35, 1, dug, Ky},
	{"Cauliflower", "", [4]float64{35, 50, 40, 15}, [3]float64{0.7, 1.05, 0.95}, 0.55, 0.45, 1, leafy, Ky},
	{"Celery", "", [4]float64{25, 40, 45, 15}, [3]float64{0.7, 1.05, 1}, 0.4, 0.2, 1, leafy, Ky},
	{"Chickpea", "garbanzo, gram", [4]float64{20, 30, 35, 25}, [3]float64{0.4, 1, 0.35}, 0.8, 0.5, 1, pulse, Stages | Ky},
	{"Chili", "chilli, hot pepper", [4]float64{30, 35, 50, 25}, [3]float64{0.6, 1.05, 0.9}, 0.75, 0.3, 1, picked, all},
	{"Cotton", "", [4]float64{30, 50, 55, 45}, [3]float64{0.35, 1.17, 0.6}, 1.35, 0.65, 0.85, picked, 0},
	{"Cowpea", "black-eyed pea", [4]float64{15, 25, 30, 15}, [3]float64{0.4, 1.05, 0.35}, 0.8, 0.45, 1, pulse, Stages | Ky},
	{"Cucumber", "", [4]float64{20, 30, 40, 15}, [3]float64{0.6, 1, 0.75}, 0.95, 0.5, 1, picked, Ky},
	{"Eggplant", "aubergine, brinjal", [4]float64{30, 40, 40, 20}, [3]float64{0.6, 1.05, 0.9}, 0.95, 0.45, 1, picked, Ky},
	{"Faba bean", "broad bean", [4]float64{20, 30, 35, 15}, [3]float64{0.5, 1.15, 0.3}, 0.6, 0.45, 1, pulse, Ky},
	{"Garlic", "", [4]float64{20, 30, 45, 25}, [3]float64{0.7, 1, 0.7}, 0.4, 0.3, 1, bulb, Stages | Ky},
	{"Groundnut", "peanut", [4]float64{25, 35, 45, 25}, [3]float64{0.4, 1.15, 0.6}, 0.75, 0.5, 0.7, dug, 0},
	{"Lentil", "", [4]float64{20, 30, 60, 40}, [3]float64{0.4, 1.1, 0.3}, 0.7, 0.5, 1, pulse, Ky},
	{"Lettuce", "", [4]float64{20, 30, 15, 10}, [3]float64{0.7, 1, 0.95}, 0.4, 0.3, 1, leafy, Ky},
	{"Maize", "corn", [4]float64{20, 35, 40, 30}, [3]float64{0.3, 1.2, 0.35}, 1.35, 0.55, 1.25, grain, 0},
	{"Melon", "muskmelon, honeydew", [4]float64{25, 35, 40, 20}, [3]float64{0.5, 1.05, 0.75}, 1.15, 0.4, 1, vine, Ky},
	{"Millet", "", [4]float64{15, 25, 40, 25}, [3]float64{0.3, 1, 0.3}, 1.5, 0.55, 1, grain, Ky},
	{"Mung bean", "mungbean, green gram, mongo", [4]float64{13, 20, 22, 15}, [3]float64{0.4, 1.05, 0.35}, 0.8, 0.45, 1, pulse, Stages | Ky},
	{"Oats", "", [4]float64{20, 25, 60, 30}, [3]float64{0.3, 1.15, 0.25}, 1.25, 0.55, 1, grain, Ky},
	{"Okra", "lady's finger", [4]float64{15, 30, 45, 15}, [3]float64{0.5, 1.05, 0.85}, 0.7, 0.45, 1, picked, all},
	{"Onion", "", [4]float64{15, 25, 70, 40}, [3]float64{0.7, 1.05, 0.75}, 0.45, 0.3, 1.1, bulb, 0},
	{"Onion, green", "spring onion, scallion", [4]float64{25, 30, 10, 5}, [3]float64{0.7, 1, 1}, 0.45, 0.3, 1, bulb, Ky},
	{"Peas", "", [4]float64{15, 25, 35, 15}, [3]float64{0.5, 1.15, 1.1}, 0.8, 0.35, 1.15, picked, 0},
	{"Potato", "", [4]float64{25, 30, 40, 30}, [3]float64{0.5, 1.15, 0.75}, 0.5, 0.35, 1.1, dug, 0},
	{"Pumpkin", "winter squash", [4]float64{20, 30, 30, 20}, [3]float64{0.5, 1, 0.8}, 1.25, 0.35, 1, vine, Ky},
	{"Radish", "", [4]float64{10, 10, 15, 5}, [3]float64{0.7, 0.9, 0.85}, 0.4, 0.3, 1, dug, Ky},
	{"Rice", "paddy, palay, lowland rice", [4]float64{30, 30, 60, 30}, [3]float64{1.05, 1.2, 0.75}, 0.5, 0.2, 1, paddy, Ky},
	{"Rice, upland", "", [4]float64{20, 30, 45, 25}, [3]float64{0.5, 1.1, 0.7}, 0.6, 0.4, 1, grain, all},
	{"Safflower", "", [4]float64{20, 35, 45, 25}, [3]float64{0.35, 1.1, 0.25}, 1.5, 0.6, 0.8, grain, 0},
	{"Sesame", "", [4]float64{20, 25, 35, 20}, [3]float64{0.35, 1.1, 0.25}, 1.25, 0.6, 1, grain, Stages | Ky},
	{"Sorghum", "", [4]float64{20, 35, 40, 30}, [3]float64{0.3, 1.05, 0.55}, 1.5, 0.55, 0.9, grain, Stages},
	{"Soybean", "soya", [4]float64{15, 15, 40, 15}, [3]float64{0.5, 1.15, 0.5}, 0.95, 0.5, 0.85, pulse, 0},
	{"Spinach", "", [4]float64{20, 20, 20, 5}, [3]float64{0.7, 1, 0.95}, 0.4, 0.2, 1, leafy, Ky},
	{"Sugar beet", "", [4]float64{25, 35, 50, 50}, [3]float64{0.35, 1.2, 0.7}, 0.95, 0.55, 1, dug, 0},
	{"Sugarcane, ratoon", "", [4]float64{25, 70, 135, 50}, [3]float64{0.4, 1.25, 0.75}, 1.6, 0.65, 1.2, ratoon, 0},
	{"Sunflower", "", [4]float64{25, 35, 45, 25}, [3]float64{0.35, 1.1, 0.35}, 1.15, 0.45, 0.95, grain, 0},
	{"Sweet corn", "", [4]float64{20, 20, 30, 10}, [3]float64{0.3, 1.15, 1.05}, 1, 0.5, 1, grain, Ky},
	{"Sweet pepper", "bell pepper, capsicum", [4]float64{30, 35, 40, 20}, [3]float64{0.6, 1.05, 0.9}, 0.75, 0.3, 1.1, picked, 0},
	{"Sweet potato", "camote", [4]float64{15, 30, 50, 30}, [3]float64{0.5, 1.15, 0.65}, 1.25, 0.65, 1, dug, Ky},
	{"Tobacco", "", [4]float64{20, 30, 30, 30}, [3]float64{0.5, 1.1, 0.8}, 0.75, 0.5, 1, picked, all},
	{"Tomato", "", [4]float64{30, 40, 40, 25}, [3]float64{0.6, 1.15, 0.8}, 1.1, 0.4, 1.05, picked, 0},
	{"Watermelon", "", [4]float64{20, 30, 30, 30}, [3]float64{0.4, 1, 0.75}, 1.15, 0.4, 1.1, vine, 0},
	{"Wheat", "spring wheat", [4]float64{15, 25, 50, 30}, [3]float64{0.3, 1.15, 0.25}, 1.25, 0.55, 1.15, grain, 0},
	{"Wheat, winter", "", [4]float64{30, 140, 40, 30}, [3]float64{0.7, 1.15, 0.25}, 1.65, 0.55, 1.05, grain, 0},
	{"Zucchini", "courgette, squash", [4]float64{20, 30, 25, 15}, [3]float64{0.5, 0.95, 0.75}, 0.8, 0.5, 1, picked, Ky},
}
