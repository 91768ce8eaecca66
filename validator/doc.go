// Package validator judges the creation of a Vulkan image, and of a view of it, against the specification.
//
// [Check] gives a report with messages and limits. [Decide] gives the same verdict without text or allocation.
// Devices come from package profiles.
package validator
