// Runs exported snippets under the validation layers. For each it prints one line:
// the word "snippet", the id of every warning or error that it caused, and its VkResult.
#include <stdio.h>
#include <stdlib.h>
#include <vulkan/vulkan.h>

#define MAX_EXTENSIONS 512
#define MUST(call) do { if ((call) != VK_SUCCESS) { fputs(#call " failed\n", stderr); exit(1); } } while (0)

// The test generates this list, which ends with NULL.
extern VkResult (*const snippets[])(VkDevice);

// Returning VK_TRUE makes the layers drop the call, so the driver never sees invalid input.
static VkBool32 onMessage(VkDebugUtilsMessageSeverityFlagBitsEXT severity, VkDebugUtilsMessageTypeFlagsEXT type,
                          const VkDebugUtilsMessengerCallbackDataEXT* data, void* user) {
    printf(" %s", data->pMessageIdName);
    fprintf(stderr, "%s\n", data->pMessage);
    return VK_TRUE;
}

static VkInstance createInstance(void) {
    const char* layer = "VK_LAYER_KHRONOS_validation";
    const char* extensions[] = {"VK_EXT_debug_utils", "VK_KHR_surface"};
    VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_3};
    VkInstanceCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
        .pApplicationInfo = &application,
        .enabledLayerCount = 1,
        .ppEnabledLayerNames = &layer,
        .enabledExtensionCount = 2,
        .ppEnabledExtensionNames = extensions,
    };
    VkInstance instance;
    MUST(vkCreateInstance(&info, NULL, &instance));
    return instance;
}

// The device has every extension, every core feature, and the extension features that bear on images.
static VkDevice createDevice(VkInstance instance) {
    uint32_t count = 1;
    VkPhysicalDevice physical;
    MUST(vkEnumeratePhysicalDevices(instance, &count, &physical));

    static VkExtensionProperties extensions[MAX_EXTENSIONS];
    const char* names[MAX_EXTENSIONS];
    count = MAX_EXTENSIONS;
    MUST(vkEnumerateDeviceExtensionProperties(physical, NULL, &count, extensions));
    for (uint32_t i = 0; i < count; i++) names[i] = extensions[i].extensionName;

    VkPhysicalDeviceImage2DViewOf3DFeaturesEXT slices = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_IMAGE_2D_VIEW_OF_3D_FEATURES_EXT};
    VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT resolve = {
        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_FEATURES_EXT, &slices};
    VkPhysicalDeviceVulkan13Features core13 = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES, &resolve};
    VkPhysicalDeviceVulkan12Features core12 = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES, &core13};
    VkPhysicalDeviceVulkan11Features core11 = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES, &core12};
    VkPhysicalDeviceFeatures2 features = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2, &core11};
    vkGetPhysicalDeviceFeatures2(physical, &features);

    float priority = 1;
    VkDeviceQueueCreateInfo queue = {.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &priority};
    VkDeviceCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
        .pNext = &features,
        .queueCreateInfoCount = 1,
        .pQueueCreateInfos = &queue,
        .enabledExtensionCount = count,
        .ppEnabledExtensionNames = names,
    };
    VkDevice device;
    MUST(vkCreateDevice(physical, &info, NULL, &device));
    return device;
}

static void listen(VkInstance instance) {
    VkDebugUtilsMessengerCreateInfoEXT info = {
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
        .messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT | VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
        .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
        .pfnUserCallback = onMessage,
    };
    PFN_vkCreateDebugUtilsMessengerEXT create =
        (PFN_vkCreateDebugUtilsMessengerEXT)vkGetInstanceProcAddr(instance, "vkCreateDebugUtilsMessengerEXT");
    VkDebugUtilsMessengerEXT messenger;
    MUST(create(instance, &info, NULL, &messenger));
}

// The snippets' placeholder. Lavapipe has one memory type, and needs nothing special for an exportable image.
VkResult allocateAndBindImageMemory(VkDevice device, VkImage image) {
    VkMemoryRequirements requirements;
    vkGetImageMemoryRequirements(device, image, &requirements);
    VkMemoryAllocateInfo info = {.sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, .allocationSize = requirements.size};
    VkDeviceMemory memory;
    MUST(vkAllocateMemory(device, &info, NULL, &memory));
    return vkBindImageMemory(device, image, memory, 0);
}

int main(void) {
    VkInstance instance = createInstance();
    VkDevice device = createDevice(instance);
    listen(instance);
    for (int i = 0; snippets[i]; i++) {
        printf("snippet");
        fflush(stdout);
        printf(" %d\n", snippets[i](device));
    }
    // The snippets destroy nothing, so neither can this.
    fflush(stdout);
    _Exit(0);
}
